// How much care the ratio needs in a tile of the real layer.
const float evenTile = 0.0;     // straight lines across a cell of the picture follow it
const float curvedTile = 0.4;   // the coarse ratio is enough
const float detailedTile = 1.0; // it is computed at every pixel

// What either short cut may miss of the ratio: a third of an 8-bit level at middle grey, and twice that at white.
const float ratioTolerance = 0.007;
