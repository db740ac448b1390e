/* Temporary files that must not outlive the process, however it ends.
 *
 * This keeps a list of them, and of the child processes that write to them. Any thread may use it.
 * Functions that can fail do so as the system calls do, with -1 and errno. */
#pragma once

#include <spawn.h>

/* Creates a file that must not exist yet, and returns a descriptor for writing. */
int temporary_create(const char *path);

/* For a fixed name, which a killed process may have left behind: creates or reuses the file, and
 * locks it until the descriptor is closed. EWOULDBLOCK means that somebody else holds it. */
int temporary_claim(const char *path);

/* Each ends a file's time on the list, unless the renaming fails. Call them before closing a
 * claimed file, since its name is free for others from then on. */
int temporary_rename(const char *path, const char *final_path);
void temporary_remove(const char *path);

/* Starts a program from the PATH that writes to temporary files, and returns its process. It has a
 * process group of its own, so that Ctrl-C reaches only us. */
pid_t temporary_start_writer(char *const *arguments, const posix_spawn_file_actions_t *files);

/* Waits for the writer to end, and returns its status as waitpid gives it. */
int temporary_wait_for_writer(pid_t writer);

/* Ends the writers and removes the files. The process must end next, for any further use of the
 * list would wait for ever. Safe in a signal handler. */
void temporary_remove_all(void);
