<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-loadwright-project">
    <comment>Loadwright project</comment>
    <sub-class-of type="application/json"/>
    <icon name="loadwright"/>
    <glob pattern="*.loadwright"/>
  </mime-type>
</mime-info>
