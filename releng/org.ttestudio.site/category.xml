<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="tte" label="TTE Studio"/>
  <category-def name="libraries" label="Libraries (installed as needed)"/>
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
  <bundle id="com.google.gson"><category name="libraries"/></bundle>
  <bundle id="com.google.guava"><category name="libraries"/></bundle>
  <bundle id="com.google.guava.failureaccess"><category name="libraries"/></bundle>
  <bundle id="com.google.inject"><category name="libraries"/></bundle>
  <bundle id="com.fasterxml.aalto-xml"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.commons-compress"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.commons-csv"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.commons-io"><category name="libraries"/></bundle>
  <bundle id="org.apache.commons.lang3"><category name="libraries"/></bundle>
  <bundle id="org.dhatim.fastexcel.reader"><category name="libraries"/></bundle>
  <bundle id="stax2-api"><category name="libraries"/></bundle>
  <bundle id="gnu.trove"><category name="libraries"/></bundle>
  <bundle id="jakarta.inject.jakarta.inject-api"><category name="libraries"/></bundle>
  <bundle id="org.antlr.runtime"><category name="libraries"/></bundle>
  <bundle id="org.aopalliance"><category name="libraries"/></bundle>
  <bundle id="org.apache.log4j"><category name="libraries"/></bundle>
  <bundle id="org.chocosolver.solver"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.elk.alg.common"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.elk.alg.force"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.elk.core"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.elk.graph"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.emf.common"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.emf.ecore"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.emf.ecore.change"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.emf.ecore.xmi"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.lsp4j"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.lsp4j.jsonrpc"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.xtend.lib"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.xtend.lib.macro"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.xtext"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.xtext.ide"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.xtext.util"><category name="libraries"/></bundle>
  <bundle id="org.eclipse.xtext.xbase.lib"><category name="libraries"/></bundle>
</site>
