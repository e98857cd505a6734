// Depth alone, with holes where the material is cut out.
#include "common/base_colour.glsl"

void main() {
    baseColourOrDiscard();
}
