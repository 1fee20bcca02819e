# shellcheck shell=sh
# Writes what Eclipse needs to work on the checkout. Sourced from the repository's root.

write_encoding() {
  mkdir -p "$1/.settings"
  echo 'encoding/<project>=UTF-8' >"$1/.settings/org.eclipse.core.resources.prefs"
}

# write_project FOLDER: describes a bundle as a plug-in project, with the source folders of its build.
write_project() {
  cat >"$1/.project" <<END
<?xml version="1.0" encoding="UTF-8"?>
<projectDescription>
  <name>${1##*/}</name>
  <buildSpec>
    <buildCommand><name>org.eclipse.jdt.core.javabuilder</name></buildCommand>
    <buildCommand><name>org.eclipse.pde.ManifestBuilder</name></buildCommand>
  </buildSpec>
  <natures>
    <nature>org.eclipse.pde.PluginNature</nature>
    <nature>org.eclipse.jdt.core.javanature</nature>
  </natures>
</projectDescription>
END
  cat >"$1/.classpath" <<END
<?xml version="1.0" encoding="UTF-8"?>
<classpath>
  <classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType/JavaSE-17"/>
  <classpathentry kind="con" path="org.eclipse.pde.core.requiredPlugins"/>
$(sed -n 's/^source\.\. = //p' "$1/build.properties" | tr , '\n' | sed 's|\(.*\)/|  <classpathentry kind="src" path="\1"/>|')
  <classpathentry kind="output" path="bin"/>
</classpath>
END
  write_encoding "$1"
  # Sirius's extension point is not in the target platform.
  echo compilers.p.unresolved-ex-points=2 >"$1/.settings/org.eclipse.pde.prefs"
  echo compilers.use-project=true >>"$1/.settings/org.eclipse.pde.prefs"
  # Our bundles use each other's internal packages by design, and suppress warnings of Error Prone.
  printf '%s\n' eclipse.preferences.version=1 org.eclipse.jdt.core.compiler.problem.discouragedReference=ignore \
    org.eclipse.jdt.core.compiler.problem.unhandledWarningToken=ignore \
    org.eclipse.jdt.core.compiler.compliance=17 org.eclipse.jdt.core.compiler.source=17 \
    org.eclipse.jdt.core.compiler.codegen.targetPlatform=17 >"$1/.settings/org.eclipse.jdt.core.prefs"
}

# write_target FOLDER: gathers the libraries that the build has just mirrored into a project with a target definition.
write_target() {
  rm -rf "$1/plugins"
  mkdir -p "$1/plugins"
  for library in ./*/*/target/target-platform-repository/plugins/*.jar; do
    case ${library##*/} in
      org.ttestudio.*) ;;
      *) cp -f "$library" "$1/plugins" ;;
    esac
  done
  echo "<projectDescription><name>${1##*/}</name></projectDescription>" >"$1/.project"
  write_encoding "$1"
  cat >"$1/tte-studio.target" <<END
<?xml version="1.0" encoding="UTF-8"?>
<?pde version="3.8"?>
<target name="TTE Studio">
  <locations>
    <location type="Directory" path="\${workspace_loc:/${1##*/}}/plugins"/>
  </locations>
</target>
END
}
