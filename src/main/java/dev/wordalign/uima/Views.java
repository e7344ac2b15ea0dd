package dev.wordalign.uima;

import dev.wordalign.api.InputException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.CASException;
import org.apache.uima.cas.CASRuntimeException;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;

/** The names of the two views. Use sofa mapping for a CAS whose views have other names. */
public final class Views {
    /** The view with the source text, and with all pairs and alignments. */
    public static final String SOURCE = "source";

    /** The view with the translation. */
    public static final String TARGET = "target";

    private Views() {}

    /** Returns a view, or throws a message that says how to get one. An initial view with a text stands in for a missing source. */
    static JCas get(JCas cas, String name) {
        try {
            JCas initial = name.equals(SOURCE) && !has(cas, SOURCE) && has(cas, TARGET)
                    ? cas.getView(CAS.NAME_DEFAULT_SOFA)
                    : null;
            return initial != null && initial.getDocumentText() != null ? initial : cas.getView(name);
        } catch (CASException | CASRuntimeException e) {
            throw new InputException(
                    "the CAS has no view '" + name + "'; read it with BitextReader, or add a sofa mapping from '" + name
                            + "' to your own view",
                    e);
        }
    }

    static boolean has(JCas cas, String name) {
        return JCasUtil.getView(cas, name, (JCas) null) != null;
    }
}
