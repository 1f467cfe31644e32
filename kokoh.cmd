@echo off
rem Runs Kokoh from a checkout, and builds it first when there is no jar.
rem After changing a source, delete target\launcher.
setlocal
set "jar=%~dp0target\launcher\kokoh-cli.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not exist "%jar%" (
  echo Building Kokoh... 1>&2
  call mvn -B -q -Dlauncher -f "%~dp0pom.xml" package 1>&2
  if errorlevel 1 exit /b 2
)
"%java%" -XX:+UseParallelGC -XX:InitialRAMPercentage=4 -Xmn128m -XX:TieredStopAtLevel=1 %KOKOH_JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%
