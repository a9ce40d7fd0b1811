@echo off
rem SPDX-License-Identifier: EPL-2.0
rem Starts the Shortlist workbench. It needs Java 17 or later: JAVA_HOME, or java on the PATH.
rem SHORTLIST_JAVA_OPTS holds options for Java. Arguments go to Eclipse, such as -data WORKSPACE.
setlocal
set "SHORTLIST_JAVA=java"
if defined JAVA_HOME set "SHORTLIST_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%SHORTLIST_JAVA%" goto no_java) else (where /q java || goto no_java)
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "SHORTLIST_LAUNCHER=%%~j"

rem Eclipse asks for a restart with status 23 or 24.
:start
"%SHORTLIST_JAVA%" -Djava.awt.headless=true %SHORTLIST_JAVA_OPTS% -jar "%SHORTLIST_LAUNCHER%" %*
if %ERRORLEVEL%==23 goto start
if %ERRORLEVEL%==24 goto start
exit /b %ERRORLEVEL%

:no_java
echo Shortlist needs Java 17 or later, and none was found. Install it, or set JAVA_HOME. 1>&2
pause
exit /b 2
