package dev.widgeon.simulator.app

/** Thrown in the threads of a process that has been killed, at their next contact with the world. */
internal class Killed : Error("the process was killed")

/** Whether one of the app's processes is still alive, and which threads are working for it. */
internal abstract class Life(val app: InstalledApp) {
    @Volatile
    var alive = true
        private set

    /**
     * Death in the middle of its work. Its threads unwind, but nothing that they try reaches the disk or the system.
     */
    fun doom() {
        alive = false
    }

    fun checkAlive() {
        if (!alive) throw Killed()
    }

    /** Lends this thread to the process. Threads that `code` starts are the process's for good. */
    protected fun <T> onThisThread(code: () -> T): T {
        val outer = current.get()
        current.set(this)
        try {
            return code()
        } finally {
            current.set(outer)
        }
    }

    companion object {
        private val current = InheritableThreadLocal<Life?>()

        /** The process whose code is running on this thread, or that started it. */
        fun ofThisThread(): Life? = current.get()
    }
}
