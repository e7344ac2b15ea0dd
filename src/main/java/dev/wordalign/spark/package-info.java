/** Runs the EM loop's counting, and alignment, on Apache Spark. Built only in the {@code spark} profile. Not API. */
@NullMarked
package dev.wordalign.spark;

import org.jspecify.annotations.NullMarked;
