#include "commands/system_dialog.h"

#include "base/memory.h"
#include "base/temporary.h"
#include "commands/form.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define TITLE "Save the figure"
#define POLL_MILLISECONDS 100

/* All three programs end with this status when the user cancels. */
#define STATUS_CANCELLED 1

struct dialog {
    struct job job;
    struct viewer *viewer;
    void (*answer)(struct viewer *viewer, const char *path);
    pid_t process;
    int output, status;
    char path[CHOICE_TEXT];
};

#ifdef __APPLE__

/* The folder and the name are arguments of the script, so that neither is read as part of it. */
static pid_t spawn(const char *suggested, const posix_spawn_file_actions_t *files)
{
    static const char script[] =
        "on run given\n"
        "set place to POSIX file (item 1 of given)\n"
        "activate\n"
        "POSIX path of (choose file name default location place default name (item 2 of given))\n"
        "end run";
    const char *name = strrchr(suggested, '/') + 1;
    char *folder = memory_format("%.*s", (int)(name - suggested), suggested);
    const char *words[] = {"osascript", "-e", script, folder, name, NULL};
    pid_t process = temporary_start_writer((char *const *)words, files);
    free(folder);
    return process;
}

#else

static pid_t spawn(const char *suggested, const posix_spawn_file_actions_t *files)
{
    const char *kdialog[] = {"kdialog", "--title", TITLE, "--getsavefilename", suggested, NULL};
    const char *zenity[] = {
        "zenity",     "--file-selection", "--save", "--confirm-overwrite", "--title", TITLE,
        "--filename", suggested,          NULL};
    const char *desktop = getenv("XDG_CURRENT_DESKTOP");
    bool is_kde = desktop && strstr(desktop, "KDE");
    pid_t process = temporary_start_writer((char *const *)(is_kde ? kdialog : zenity), files);
    if (process < 0)
        process = temporary_start_writer((char *const *)(is_kde ? zenity : kdialog), files);
    return process;
}

#endif

static void await_answer(struct job *job)
{
    struct dialog *dialog = (struct dialog *)job;
    size_t length = 0;
    ssize_t count = 1;
    while (count > 0 && !job->cancelled) {
        if (poll(&(struct pollfd){dialog->output, POLLIN, 0}, 1, POLL_MILLISECONDS) <= 0)
            continue;
        count = read(dialog->output, dialog->path + length, sizeof dialog->path - 1 - length);
        length += count > 0 ? (size_t)count : 0;
    }
    if (length && dialog->path[length - 1] == '\n')
        dialog->path[length - 1] = '\0';
    if (job->cancelled)
        kill(dialog->process, SIGKILL);
    close(dialog->output);
    dialog->status = temporary_wait_for_writer(dialog->process);
}

static bool conclude(struct job *job, struct error *error)
{
    (void)error;
    struct dialog *dialog = (struct dialog *)job;
    int status = WIFEXITED(dialog->status) ? WEXITSTATUS(dialog->status) : -1;
    if (!job->cancelled && status != STATUS_CANCELLED)
        dialog->answer(dialog->viewer, status == 0 && dialog->path[0] == '/' ? dialog->path : NULL);
    viewer_set_changed(dialog->viewer, true);
    free(dialog);
    return true;
}

bool system_dialog_start(struct viewer *viewer, const char *suggested,
                         void (*answer)(struct viewer *viewer, const char *path))
{
    int ends[2];
    if (pipe(ends) != 0)
        return false;
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_adddup2(&files, ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&files, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t process = spawn(suggested, &files);
    posix_spawn_file_actions_destroy(&files);
    close(ends[1]);
    if (process < 0) {
        close(ends[0]);
        return false;
    }
    struct dialog *dialog = memory_new(1, sizeof *dialog);
    dialog->job.work = await_answer;
    dialog->job.conclude = conclude;
    /* So it closes when the program ends, or shows something else. */
    dialog->job.about_problem = true;
    dialog->viewer = viewer;
    dialog->answer = answer;
    dialog->process = process;
    dialog->output = ends[0];
    jobs_start(&viewer->jobs, &dialog->job);
    return true;
}
