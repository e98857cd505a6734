penumbra_layer(app PUBLIC penumbra_widgets)
