<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-penumbra-project">
    <comment>Penumbra project</comment>
    <sub-class-of type="application/xml"/>
    <icon name="penumbra"/>
    <glob pattern="*.penumbra"/>
  </mime-type>
</mime-info>
