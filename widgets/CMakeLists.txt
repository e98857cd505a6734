penumbra_layer(widgets PUBLIC penumbra_render Qt6::Widgets Qt6::Charts PRIVATE Qt6::3DCore Qt6::3DRender Qt6::3DExtras
  PRECOMPILE <QtWidgets>)
# Widgets have no inner loops, and are a large part of the build.
target_compile_options(penumbra_widgets PRIVATE $<$<CONFIG:Release>:-O1>)
