@echo off
rem The landledger command of a release, for Windows.
setlocal DisableDelayedExpansion

for %%I in ("%~dp0..") do set "LAUNCH_ROOT=%%~fI"
set "LAUNCH_CACHE=%LOCALAPPDATA%\landledger"
if defined LANDLEDGER_CACHE set "LAUNCH_CACHE=%LANDLEDGER_CACHE%"
set "LAUNCH_JAVA=java.exe"
if defined JAVA_HOME set "LAUNCH_JAVA=%JAVA_HOME:"=%\bin\java.exe"

"%LAUNCH_JAVA%" -version >nul 2>&1
if %ERRORLEVEL% neq 0 goto noJava

"%LAUNCH_JAVA%" -XX:+UseSerialGC -Xmn128m "-Dlandledger.root=%LAUNCH_ROOT%" "-Dlandledger.cache=%LAUNCH_CACHE%\." %LANDLEDGER_JAVA_OPTS% -jar "%LAUNCH_ROOT%\lib\landledger.jar" %*
exit /b %ERRORLEVEL%

:noJava
>&2 echo landledger needs a JDK 17 or later. Put its java on the PATH, or set JAVA_HOME.
exit /b 1
