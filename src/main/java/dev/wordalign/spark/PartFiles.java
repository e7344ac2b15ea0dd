package dev.wordalign.spark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.Job;
import org.apache.hadoop.mapreduce.RecordWriter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputCommitter;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;
import org.apache.hadoop.mapreduce.lib.output.PathOutputCommitter;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Writes a file for each partition through Hadoop's commit protocol. Every attempt at a task writes to a place of its
 * own and only one may commit, so a repeated or speculative attempt cannot harm another's part.
 */
public final class PartFiles extends FileOutputFormat<NullWritable, HadoopFiles.Content> {
    /** Called by Hadoop. */
    public PartFiles() {}

    /** Writes the one item of each partition into a new directory, and returns the parts in order. */
    static List<Path> write(JavaRDD<HadoopFiles.Content> contents, Path directory, HadoopFiles files)
            throws IOException {
        Job job = Job.getInstance(contents.context().hadoopConfiguration());
        job.setOutputFormatClass(PartFiles.class);
        job.setOutputKeyClass(NullWritable.class);
        job.setOutputValueClass(HadoopFiles.Content.class);
        job.getConfiguration().setBoolean(FileOutputCommitter.SUCCESSFUL_JOB_OUTPUT_DIR_MARKER, false);
        setOutputPath(job, directory);
        contents.mapToPair(content -> new Tuple2<>(NullWritable.get(), content))
                .saveAsNewAPIHadoopDataset(job.getConfiguration());

        List<Path> parts = IntStream.range(0, contents.getNumPartitions())
                .mapToObj(k -> part(directory, k))
                .toList();
        for (Path part : parts) {
            if (!files.system(part).exists(part)) {
                throw new IOException(part.getName() + " of " + parts.size()
                        + " parts is missing; do the executors share this file system?");
            }
        }
        return parts;
    }

    private static Path part(Path directory, int index) {
        return new Path(directory, String.format(Locale.ROOT, "part-%06d", index));
    }

    @Override
    public RecordWriter<NullWritable, HadoopFiles.Content> getRecordWriter(TaskAttemptContext task) throws IOException {
        Path part = part(
                ((PathOutputCommitter) getOutputCommitter(task)).getWorkPath(),
                task.getTaskAttemptID().getTaskID().getId());
        OutputStream out = new BufferedOutputStream(
                new HadoopFiles(task.getConfiguration()).system(part).create(part));
        return new RecordWriter<>() {
            @Override
            public void write(NullWritable key, HadoopFiles.Content content) throws IOException {
                content.writeTo(out);
            }

            @Override
            public void close(TaskAttemptContext context) throws IOException {
                out.close();
            }
        };
    }
}
