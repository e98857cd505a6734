penumbra_layer(widgets PUBLIC penumbra_render Qt6::Widgets Qt6::Charts PRECOMPILE <QtWidgets>)
# Widgets have no inner loops, and are a large part of the build.
target_compile_options(penumbra_widgets PRIVATE $<$<CONFIG:Release>:-O1>)
