/**
 * Recovers a camera's path from its frames alone. Start at {@link org.alight.navigation.path.PathFinder}.
 */
package org.alight.navigation.path;
