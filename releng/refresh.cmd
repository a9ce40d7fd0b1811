@echo off
rem SPDX-License-Identifier: EPL-2.0
rem Usage: releng\refresh.cmd cli or workbench
rem Builds that part into target\PART, unless the sources equal the copy kept from its last build.
setlocal
cd /d "%~dp0.."
set "PART=%~1"
set "LOG=target\%PART%-build.log"
set "SOURCES=bundles releng"
if "%PART%"=="workbench" set "SOURCES=bundles releng docs examples features"
set "MIRROR=/MIR /XD target lib bin *.out __pycache__ /XF .*"

rem With /L robocopy only compares, and its status is 0 when it finds no difference.
set "STALE="
if not exist "target\%PART%" set "STALE=yes"
fc /b pom.xml "target\%PART%-sources\pom.xml" >nul 2>&1 || set "STALE=yes"
for %%d in (%SOURCES%) do (
  robocopy %%d "target\%PART%-sources\%%d" /L %MIRROR% >nul
  if errorlevel 1 set "STALE=yes"
)
if not defined STALE exit /b 0

where /q mvn || goto no_maven
if not exist target mkdir target
echo Building the %PART% part. The first build downloads its libraries. Log: "%CD%\%LOG%"
rem The quick compiler alone builds sooner, but shrinks the code cache to less than the build fills.
set "MAVEN_OPTS=-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m %MAVEN_OPTS%"
if "%PART%"=="workbench" goto workbench

call mvn -B -ntp -DskipTests -f releng\plain\pom.xml -pl :shortlist-cli -am package >"%LOG%" 2>&1 <nul
if errorlevel 1 goto failed
copy /y releng\plain\cli\target\*.jar releng\plain\cli\target\lib >nul
set "BUILT=releng\plain\cli\target\lib"
goto stage

:workbench
rem Tycho needs Maven 3.9 or later.
call mvn -B -ntp -DskipTests -f releng\tycho -pl "!:shortlist-site,!:shortlist-host,!:shortlist-floor-host,!:org.shortlist.ui.tests" package >"%LOG%" 2>&1 <nul
if errorlevel 1 goto failed
set "BUILT=releng\tycho\workbench\target\products\org.shortlist.workbench\win32\win32\x86_64"

:stage
robocopy "%BUILT%" "target\%PART%" /MIR /XD dropins /R:0 >>"%LOG%"
if errorlevel 8 goto failed
for %%d in (%SOURCES%) do robocopy %%d "target\%PART%-sources\%%d" %MIRROR% >nul
copy /y pom.xml "target\%PART%-sources" >nul
exit /b 0

:no_maven
echo Building Shortlist needs a JDK 17 or later and Maven 3.9, and mvn is not on the PATH.
exit /b 2

:failed
echo The build failed. Its log is "%CD%\%LOG%"
exit /b 2
