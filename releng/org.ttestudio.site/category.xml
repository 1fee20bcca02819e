<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="tte" label="TTE Studio"/>
  <feature id="org.ttestudio.feature">
    <category name="tte"/>
  </feature>
  <feature id="org.ttestudio.sirius.feature">
    <category name="tte"/>
  </feature>

  <!-- Sirius, and the release that has what Sirius needs. -->
  <repository-reference location="https://download.eclipse.org/sirius/updates/releases/7.5.0/2025-09/" name="Sirius Desktop 7.5" enabled="true"/>
  <repository-reference location="https://download.eclipse.org/releases/2025-12/" name="Eclipse 2025-12" enabled="true"/>

  <!-- What a stock Eclipse may lack. p2 takes only those that it needs. -->
  <bundle id="com.google.gson"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="com.google.inject"/>
  <bundle id="com.fasterxml.aalto-xml"/>
  <bundle id="org.apache.commons.commons-compress"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="org.apache.commons.commons-io"/>
  <bundle id="org.apache.commons.lang3"/>
  <bundle id="org.dhatim.fastexcel.reader"/>
  <bundle id="stax2-api"/>
  <bundle id="gnu.trove"/>
  <bundle id="jakarta.inject.jakarta.inject-api"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="org.aopalliance"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="org.chocosolver.solver"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.force"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="org.eclipse.emf.common"/>
  <bundle id="org.eclipse.emf.ecore"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.emf.ecore.xmi"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.ide"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
</site>
