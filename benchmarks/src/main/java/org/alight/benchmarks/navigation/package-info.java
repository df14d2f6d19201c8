/** What fixes, tracks and paths cost. {@link org.alight.benchmarks.NavigationBenchmark} times the pairs in turns. */
package org.alight.benchmarks.navigation;
