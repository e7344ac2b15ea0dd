package dev.wordalign.spark;

import dev.wordalign.io.ModelFile;
import dev.wordalign.model.Model;
import dev.wordalign.parallel.Workers;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;

/** Carries a model to the executors in the format of the model file. */
final class ShippedModel implements Serializable {
    private static final long serialVersionUID = 1;

    private transient Model model;

    ShippedModel(Model model) {
        this.model = model;
    }

    Model model() {
        return model;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        ModelFile.write(model, "broadcast", out);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        model = ModelFile.readTrusted(in, new Workers(1));
    }
}
