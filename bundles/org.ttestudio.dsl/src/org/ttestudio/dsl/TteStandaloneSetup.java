package org.ttestudio.dsl;

/** Sets the language up without Eclipse's extension registry. */
public class TteStandaloneSetup extends TteStandaloneSetupGenerated {}
