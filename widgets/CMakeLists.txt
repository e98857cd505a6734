penumbra_layer(widgets PUBLIC penumbra_render Qt6::Widgets Qt6::Charts PRECOMPILE <QtWidgets>)
