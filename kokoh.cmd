@echo off
rem Runs Kokoh from an unpacked archive, or from a checkout, which it builds the first time.
rem After changing a source, delete target\launcher.
setlocal
set "lib=%~dp0lib"
if exist "%~dp0pom.xml" set "lib=%~dp0target\launcher\kokoh\kokoh\lib"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not exist "%lib%" (
  echo Building Kokoh... 1>&2
  call mvn -B -q -Dlauncher -f "%~dp0pom.xml" package 1>&2
  if errorlevel 1 exit /b 2
)
"%java%" -XX:+UseParallelGC -XX:InitialRAMPercentage=4 -Xmn128m -XX:TieredStopAtLevel=1 %KOKOH_JAVA_OPTS% -cp "%lib%\*" id.kokoh.cli.Main %*
exit /b %errorlevel%
