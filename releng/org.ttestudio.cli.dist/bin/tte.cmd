@echo off
rem Starts TTE Studio's command. It needs Java 17 or later.
setlocal
set "TTE_JAVA=java"
if defined JAVA_HOME set "TTE_JAVA=%JAVA_HOME%\bin\java.exe"
"%TTE_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo tte: error: Java was not found; install Java 17 or later, or set JAVA_HOME 1>&2
  exit /b 3
)
"%TTE_JAVA%" -Dguice_bytecode_gen_option=DISABLED -XX:+UseSerialGC -XX:MaxRAMPercentage=60 %TTE_JAVA_OPTS% -jar "%~dp0lib\tte.jar" %*
exit /b %ERRORLEVEL%
