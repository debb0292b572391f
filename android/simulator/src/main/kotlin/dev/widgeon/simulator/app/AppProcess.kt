package dev.widgeon.simulator.app

import android.content.BroadcastReceiver
import android.content.IntentFilter
import android.os.Handler
import android.os.Looper
import dev.widgeon.simulator.Phone
import org.robolectric.Shadows.shadowOf
import org.robolectric.shadows.ShadowLooper
import java.util.WeakHashMap
import java.util.concurrent.CopyOnWriteArrayList
import java.util.concurrent.CountDownLatch
import java.util.concurrent.TimeUnit

/** One life of the app's process. Its classes are its own, so nothing in memory outlasts it. */
internal class AppProcess(private val phone: Phone, val app: InstalledApp) {
    private val name = "app-${++started}"
    private val loader = AppLoader.forProcess(name, app.source)
    private val ownLoopers = WeakHashMap<Looper, Boolean>()
    val context = AppContext(phone, this)
    val receivers = CopyOnWriteArrayList<Pair<IntentFilter, BroadcastReceiver>>()

    @Volatile
    var alive = true
        private set

    fun <T> instantiate(className: String, type: Class<T>): T =
        type.cast(loader.loadClass(className).getDeclaredConstructor().newInstance())

    /** Runs the app's code on the main thread. If it throws, the process crashes, as on a phone. */
    fun run(what: String, code: () -> Unit): Boolean {
        val outer = current.get()
        current.set(this)
        try {
            code()
            return true
        } catch (failure: Throwable) {
            if (alive) phone.journal.error("the app crashed in $what: ${failure.stackTraceToString()}")
            phone.kill()
            return false
        } finally {
            current.set(outer)
        }
    }

    /** Waits for the app's own threads to finish what they were given. */
    fun idle() = loopers().forEach { shadowOf(it).idle() }

    /** Whether one of the app's own threads is still working a second from now. */
    fun isBusy(): Boolean = loopers().any { looper ->
        val reached = CountDownLatch(1)
        Handler(looper).post(reached::countDown) && !reached.await(1, TimeUnit.SECONDS)
    }

    /**
     * Death in the middle of its work. Its threads unwind, but nothing that they try reaches the disk or the system.
     */
    fun doom() {
        alive = false
    }

    fun checkAlive() {
        if (!alive) throw Killed()
    }

    fun kill() {
        doom()
        for (looper in loopers()) {
            looper.quit()
            looper.thread.join()
        }
        loader.close()
    }

    private fun loopers(): List<Looper> = ShadowLooper.getAllLoopers().filter { looper ->
        looper != Looper.getMainLooper() &&
            looper.thread.isAlive &&
            ownLoopers.getOrPut(looper) { looper.thread.stackTrace.any { it.classLoaderName == name } }
    }

    companion object {
        private var started = 0
        private val current = InheritableThreadLocal<AppProcess?>()

        /** The process whose code is running on this thread, or that started it. */
        fun ofThisThread(): AppProcess? = current.get()
    }
}
