/** Installs the programs that the editor tests drive, ahead of the tests. */
import { installCodeServer, installSystemPrograms } from "./programs";

installSystemPrograms();
installCodeServer();
