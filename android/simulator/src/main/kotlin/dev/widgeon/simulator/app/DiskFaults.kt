package dev.widgeon.simulator.app

import java.io.IOException

/** Makes the app's disk operations fail, or kills it at one of them. */
internal class DiskFaults {
    enum class Kind {
        FAIL,
        FULL,
        KILL,
    }

    /** Operations since [arm]. */
    @Volatile
    var count = 0
        private set

    private var kind: Kind? = null
    private var at = 0

    /** FAIL and KILL strike the operation with this number, from 1. FULL strikes every write from there on. */
    @Synchronized
    fun arm(kind: Kind?, at: Int) {
        this.kind = kind
        this.at = at
        count = 0
    }

    /** Called before each operation. `damage` leaves it half done. */
    @Synchronized
    fun before(needsRoom: Boolean, damage: () -> Unit = {}) {
        val process = Life.ofThisThread() ?: return
        process.checkAlive()
        count++
        val strikes = if (kind == Kind.FULL) needsRoom && count >= at else kind != null && count == at
        if (!strikes) return
        damage()
        if (kind != Kind.KILL) {
            throw IOException(if (kind == Kind.FULL) "No space left on device" else "Input/output error")
        }
        process.doom()
        process.checkAlive()
    }
}
