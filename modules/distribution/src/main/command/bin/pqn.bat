@echo off
rem Runs the pqn command. JAVA_HOME chooses the Java; PQN_JAVA_OPTS adds options, such as -Xmx8g.
setlocal

set "PQN_JAVA=java.exe"
if defined JAVA_HOME set "PQN_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%PQN_JAVA%" goto run
if defined JAVA_HOME goto missing
where java.exe >nul 2>&1 || goto missing

:run
rem A Java that cannot start ends with status 1, which would read as "invalid". So it is tried first.
"%PQN_JAVA%" --dry-run "@%~dp0pqn.options" %PQN_JAVA_OPTS% -cp "%~dp0..\lib\*" org.pqlayout.cli.Pqn >nul 2>&1 || goto unfit

rem Java would turn arguments beyond the system's code page into question marks. The environment keeps them.
set PQN_ARGUMENTS=%*
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PQN_CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%PQN_JAVA%" "@%~dp0pqn.options" -Dpqn.windowsLauncher=true %PQN_JAVA_OPTS% -cp "%~dp0..\lib\*" org.pqlayout.cli.Pqn %*
set "PQN_STATUS=%ERRORLEVEL%"
chcp %PQN_CODE_PAGE% >nul <nul
exit /b %PQN_STATUS%

:unfit
echo pqn: "%PQN_JAVA%" cannot start the command, which needs Java 17 or later. Check JAVA_HOME and PQN_JAVA_OPTS. 1>&2
exit /b 2

:missing
echo pqn: cannot find "%PQN_JAVA%". Install Java 17 or later, or point JAVA_HOME at it. 1>&2
exit /b 2
