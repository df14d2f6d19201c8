/** A terrain as something to lay on a rig's bed: {@link org.alight.app.print.TerrainPdf} for paper, and {@link org.alight.app.print.ReliefTiles} for a 3-D printer. */
package org.alight.app.print;
