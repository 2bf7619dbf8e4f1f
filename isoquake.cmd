@echo off
rem Runs isoquake on Windows. In a clone, it first builds the jar when that is missing.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 goto noJava

set "JAR=%~dp0isoquake.jar"
if not exist "%~dp0pom.xml" goto start
set "JAR=%~dp0target\isoquake.jar"
if exist "%JAR%" goto start
echo Building isoquake... 1>&2
call mvn -B -q -Dquick -Dmaven.test.skip=true -f "%~dp0pom.xml" package 1>&2
if errorlevel 1 exit /b 1

:start
rem These options are explained in the Unix launcher.
set "TUNING=-XX:+IgnoreUnrecognizedVMOptions -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=12000 -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=800000 -XX:CompileCommand=quiet -XX:CompileCommand=CompileThresholdScaling,org.isoquake.engine.frame.*::*,0.05"
"%JAVA%" %TUNING% %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:noJava
echo isoquake needs Java 17 or later, and none was found. Install it, or set JAVA_HOME. 1>&2
exit /b 1
