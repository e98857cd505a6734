const float pi = 3.14159265;
// Half floats end at 65504.
const float largestHalf = 60000.0;

float luminance(vec3 colour) {
    return dot(colour, vec3(0.2126, 0.7152, 0.0722));
}

float square(float x) {
    return x * x;
}

// The mean of max(0, c) over cosines c of this mean and variance, taken as evenly spread. It lets a wide light, or a
// wide blocker, sink below the horizon bit by bit.
float meanClampedCosine(float mean, float variance) {
    float reach = sqrt(3.0 * max(variance, 1e-8));
    return max(mean, square(clamp(mean, -reach, reach) + reach) / (4.0 * reach));
}
