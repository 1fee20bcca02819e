/** Experiments that measure admissions, time and memory. */
package org.ttestudio.benchmarks;
