penumbra_layer(projects PUBLIC penumbra_core)
