package org.ttestudio.dsl.ide;

/**
 * The content-assist parser, which every editor needs. The language server adds its own services.
 */
public class TteIdeModule extends AbstractTteIdeModule {}
