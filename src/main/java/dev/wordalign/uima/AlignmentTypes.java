package dev.wordalign.uima;

import org.apache.uima.spi.TypeSystemProvider_ImplBase;

/** Lets UIMA and uimaFIT find the type system on the class path by themselves. */
public final class AlignmentTypes extends TypeSystemProvider_ImplBase {
    /** Called by the service loader. */
    public AlignmentTypes() {
        setTypeSystemLocations("/dev/wordalign/type/WordAlignment.xml");
    }
}
