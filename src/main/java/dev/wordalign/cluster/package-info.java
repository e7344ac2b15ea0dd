/** The contract between the command line and a cluster adapter, so that neither needs the other to build. Not API. */
@NullMarked
package dev.wordalign.cluster;

import org.jspecify.annotations.NullMarked;
