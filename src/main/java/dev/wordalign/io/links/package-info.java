/** Reads and writes links in the formats of the field, and writes lexicons and pictures of links. Not API. */
@NullMarked
package dev.wordalign.io.links;

import org.jspecify.annotations.NullMarked;
