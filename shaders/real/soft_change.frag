// Writes by what share the virtual objects change the soft irradiance of real surfaces.
uniform sampler2D ambientIrradiance;
uniform sampler2D softIrradiance;
uniform sampler2D passed;
uniform sampler2D bounce;
uniform sampler2D lost;

out vec4 change;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 ambientLost = texelFetch(ambientIrradiance, pixel, 0).rgb * (1.0 - texelFetch(passed, pixel, 0).rgb);
    vec3 gained = texelFetch(bounce, pixel, 0).rgb - ambientLost - texelFetch(lost, pixel, 0).rgb;
    change = vec4(clamp(gained / max(texelFetch(softIrradiance, pixel, 0).rgb, 1e-6), -1.0, 1e4), 0.0);
}
