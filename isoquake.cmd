@echo off
rem Runs isoquake on Windows. In a clone, it first builds the jar when that is missing.
setlocal DisableDelayedExpansion
call :findHome

set "JAVA=%ISOQUAKE_HOME%runtime\bin\java.exe"
if exist "%JAVA%" goto findJar
set "JAVA=java"
if not defined JAVA_HOME goto checkJava
set "JAVA=%JAVA_HOME:"=%\bin\java.exe"

:checkJava
rem A Java before 17 refuses this option.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto noJava

:findJar
set "JAR=%ISOQUAKE_HOME%isoquake.jar"
if not exist "%ISOQUAKE_HOME%pom.xml" goto start
set "JAR=%ISOQUAKE_HOME%target\isoquake.jar"
if exist "%JAR%" goto start
echo Building isoquake... 1>&2
call mvn -B -q -Dquick -Dmaven.test.skip=true -f "%ISOQUAKE_HOME%pom.xml" package 1>&2
if errorlevel 1 exit /b 1

:start
rem These options are explained in the Unix launcher.
set "TUNING=-XX:+IgnoreUnrecognizedVMOptions -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=12000 -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=800000 -XX:CompileCommand=quiet -XX:CompileCommand=CompileThresholdScaling,org.isoquake.engine.fem.*::*,0.05 -XX:CompileCommand=CompileThresholdScaling,org.isoquake.engine.script.*::*,0.05 -XX:CompileCommand=CompileThresholdScaling,org.isoquake.engine.algebra.*::*,0.05 -XX:CompileCommand=CompileThresholdScaling,org.isoquake.law.*::*,0.05"
set "ARCHIVE=%JAR:~0,-4%.jsa"
set "CLASSES=%ARCHIVE%.%RANDOM%%TIME:~-2%"
set "SHARING=-Xshare:auto"
if exist "%ARCHIVE%" goto useArchive
if not "%~1"=="run" goto launch
rem Java would warn if it could not write its list of classes.
copy /y nul "%CLASSES%" >nul 2>&1
if exist "%CLASSES%" set "SHARING=-XX:DumpLoadedClassList=%CLASSES%"
goto launch

:useArchive
for %%A in ("%ARCHIVE%") do if not "%%~zA"=="0" set "SHARING=-XX:SharedArchiveFile=%%~A"

:launch
"%JAVA%" %TUNING% -Xlog:disable "%SHARING%" "-Disoquake.archive=%ARCHIVE%" "-Disoquake.classList=%CLASSES%" %JAVA_OPTS% -jar "%JAR%" %*
set "STATUS=%ERRORLEVEL%"
rem Java cannot delete that list itself, since it holds it open.
if exist "%CLASSES%" del /q "%CLASSES%" >nul 2>&1
exit /b %STATUS%

:noJava
echo isoquake needs Java 17 or later, and "%JAVA%" is missing or older. Install it, set JAVA_HOME, or use the zip that has its own Java. 1>&2
exit /b 1

rem Outside a subroutine, cmd gives the wrong folder if this file was found on the PATH by a quoted name.
:findHome
set "ISOQUAKE_HOME=%~dp0"
exit /b 0
