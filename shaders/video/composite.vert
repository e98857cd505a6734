// A mesh over the picture, whose vertices know their rays through the lens.
layout(location = 0) in vec2 pictureUv;
layout(location = 1) in vec2 ray; // with z = 1
layout(location = 2) in vec2 videoUvIn;

uniform mat3 layerFromCamera;

out vec3 inLayer;
out vec2 videoUv;

void main() {
    gl_Position = vec4(2.0 * pictureUv - 1.0, 0.0, 1.0);
    inLayer = layerFromCamera * vec3(ray, 1.0);
    videoUv = videoUvIn;
}
