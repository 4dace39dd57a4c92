<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Not generated: NetBeans reads a layer of this name without an entry in the shared manifest. -->
<filesystem>
  <folder name="Services">
    <file name="org-pqlayout-layout-internal-preview-HtmlFileType.instance">
      <attr name="instanceOf" stringvalue="org.gephi.io.exporter.spi.VectorFileExporterBuilder"/>
    </file>
    <file name="org-pqlayout-layout-internal-preview-TikzFileType.instance">
      <attr name="instanceOf" stringvalue="org.gephi.io.exporter.spi.VectorFileExporterBuilder"/>
    </file>
  </folder>
</filesystem>
