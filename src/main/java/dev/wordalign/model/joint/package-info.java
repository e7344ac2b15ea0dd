/**
 * The default method: two HMMs trained to agree. {@link dev.wordalign.model.joint.JointParameters} is the place to
 * start reading. Not API.
 */
@NullMarked
package dev.wordalign.model.joint;

import org.jspecify.annotations.NullMarked;
