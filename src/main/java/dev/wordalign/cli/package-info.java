/** The command line. Its commands, options and exit codes are promised; its classes are not API. */
@NullMarked
package dev.wordalign.cli;

import org.jspecify.annotations.NullMarked;
