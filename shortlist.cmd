@echo off
rem SPDX-License-Identifier: EPL-2.0
rem Shortlist's command line. In a checkout, it first builds whatever is missing or out of date.
rem
rem   JAVA_HOME            the Java to use, 17 or later; default: java on the PATH
rem   SHORTLIST_JAVA_OPTS  options for Java, such as -Xmx4g
rem   SHORTLIST_CLASSPATH  more connector jars, besides those in connectors\ next to this file
setlocal
set "SHORTLIST_JAVA=java"
if defined JAVA_HOME set "SHORTLIST_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%SHORTLIST_JAVA%" goto no_java) else (where /q java || goto no_java)

set "SHORTLIST_LIB=%~dp0lib"
set "SHORTLIST_WORKBENCH="
if not exist "%~dp0releng\refresh.cmd" goto start
set "SHORTLIST_LIB=%~dp0target\cli"
set SHORTLIST_WORKBENCH="-Dshortlist.workbench=%~dp0target\workbench"
call "%~dp0releng\refresh.cmd" cli 1>&2 || exit /b 2
if "%~1"=="ide" (call "%~dp0releng\refresh.cmd" workbench 1>&2 || exit /b 2)

:start
set "SHORTLIST_JARS=%SHORTLIST_LIB%\*;%~dp0connectors\*"
if defined SHORTLIST_CLASSPATH set "SHORTLIST_JARS=%SHORTLIST_JARS%;%SHORTLIST_CLASSPATH%"
"%SHORTLIST_JAVA%" -Djava.awt.headless=true %SHORTLIST_WORKBENCH% %SHORTLIST_JAVA_OPTS% -cp "%SHORTLIST_JARS%" org.shortlist.cli.internal.Main %*
exit /b %ERRORLEVEL%

:no_java
echo Shortlist needs Java 17 or later, and none was found. Install it, or set JAVA_HOME. 1>&2
exit /b 2
