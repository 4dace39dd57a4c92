@echo off
rem Runs the pqn command. JAVA_HOME chooses the Java; PQN_JAVA_OPTS adds options, such as -Xmx8g.
setlocal

set "PQN_JAVA=java.exe"
if defined JAVA_HOME set "PQN_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%PQN_JAVA%" goto run
if defined JAVA_HOME goto missing
where java.exe >nul 2>&1 || goto missing

:run
"%PQN_JAVA%" "@%~dp0pqn.options" %PQN_JAVA_OPTS% -cp "%~dp0..\lib\*" org.pqlayout.cli.Pqn %*
exit /b %ERRORLEVEL%

:missing
echo pqn: cannot find "%PQN_JAVA%". Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 2
