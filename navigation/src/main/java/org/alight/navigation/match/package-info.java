/**
 * Places a frame on a map with no prior, by craters or else by image features. Start at {@link
 * org.alight.navigation.match.Locator}.
 */
package org.alight.navigation.match;
