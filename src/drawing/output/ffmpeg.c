#include "output/ffmpeg.h"

#include "base/memory.h"
#include "base/temporary.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

/* Returns an errno, or 0. */
static int spawn(pid_t *process, const char *const *arguments, int input, int messages)
{
    static const char *const common[] = {"ffmpeg", "-nostdin", "-loglevel", "error", "-y"};
    size_t count = 0;
    while (arguments[count])
        count++;
    char **all = memory_new(COUNT_OF(common) + count + 1, sizeof *all);
    memcpy(all, common, sizeof common);
    memcpy(all + COUNT_OF(common), arguments, count * sizeof *all);

    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&files, messages, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&files, messages, STDERR_FILENO);
    *process = temporary_start_writer(all, &files);
    int cause = *process < 0 ? errno : 0;
    posix_spawn_file_actions_destroy(&files);
    free(all);
    return cause;
}

/* Unlike a pipe, a socket pair can be written without the risk of SIGPIPE. A child must not inherit
 * our end, or its input would never close. */
static bool open_channel(int ends[static 2])
{
#ifdef SOCK_CLOEXEC
    return socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) == 0;
#else
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return false;
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    return true;
#endif
}

bool ffmpeg_start(struct ffmpeg *ffmpeg, const char *const *arguments, struct error *error)
{
    *ffmpeg = (struct ffmpeg){0};
    int ends[2];
    if (!open_channel(ends))
        return error_failed(error, "cannot run ffmpeg: %s", strerror(errno));
    FILE *messages = tmpfile();
    pid_t process = 0;
    int cause = messages ? spawn(&process, arguments, ends[1], fileno(messages)) : errno;
    close(ends[1]);
    if (messages && !cause) {
        *ffmpeg = (struct ffmpeg){process, ends[0], messages};
        return true;
    }
    close(ends[0]);
    if (!messages)
        return error_failed(error, "cannot make a temporary file: %s", strerror(cause));
    fclose(messages);
    if (cause != ENOENT)
        return error_failed(error, "cannot run ffmpeg: %s", strerror(cause));
    return error_failed(error, "a film needs ffmpeg, which is not on the PATH: install it (apt "
                               "install ffmpeg, brew install ffmpeg, or from ffmpeg.org), or name "
                               "a folder to get PNG frames");
}

bool ffmpeg_feed(struct ffmpeg *ffmpeg, const void *bytes, size_t count, struct error *error)
{
    for (size_t done = 0; done < count;) {
        ssize_t sent = send(ffmpeg->input, (const char *)bytes + done, count - done, MSG_NOSIGNAL);
        if (sent >= 0) {
            done += (size_t)sent;
        } else if (errno != EINTR) {
            /* Its own reason is the better one, if it gave any. */
            if (!ffmpeg_finish(ffmpeg, error))
                return false;
            return error_failed(error, "ffmpeg stopped before the last frame");
        }
    }
    return true;
}

bool ffmpeg_finish(struct ffmpeg *ffmpeg, struct error *error)
{
    close(ffmpeg->input);
    int status = temporary_wait_for_writer(ffmpeg->process);
    char line[300];
    rewind(ffmpeg->messages);
    if (!fgets(line, sizeof line, ffmpeg->messages))
        line[0] = '\0';
    line[strcspn(line, "\n")] = '\0';
    fclose(ffmpeg->messages);
    *ffmpeg = (struct ffmpeg){0};
    if (WIFSIGNALED(status))
        return error_failed(error, "ffmpeg was ended by signal %d", WTERMSIG(status));
    /* Some versions report a full disk and still exit with 0. */
    if (line[0] && (WEXITSTATUS(status) != 0 || strstr(line, "Error")))
        return error_failed(error, "ffmpeg failed: %s", line);
    if (WEXITSTATUS(status) != 0)
        return error_failed(error, "ffmpeg failed with status %d", WEXITSTATUS(status));
    return true;
}

void ffmpeg_kill(struct ffmpeg *ffmpeg)
{
    if (!ffmpeg->process)
        return;
    kill(ffmpeg->process, SIGKILL);
    ffmpeg_finish(ffmpeg, &(struct error){0});
}
