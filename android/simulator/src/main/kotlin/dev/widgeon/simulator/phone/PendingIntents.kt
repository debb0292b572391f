package dev.widgeon.simulator.phone

import android.app.ActivityManager
import android.app.IActivityManager
import android.app.PendingIntent
import android.content.IIntentSender
import android.content.Intent
import android.os.Build
import com.google.common.collect.MapMaker
import dev.widgeon.simulator.binder.Arguments
import dev.widgeon.simulator.binder.binderOf
import dev.widgeon.simulator.binder.throughParcel
import org.robolectric.util.ReflectionHelpers

/** The system's side of the real `PendingIntent` class: identity, mutability, filling in and cancelling. */
internal class PendingIntents(private val phone: Phone) {
    private data class Key(val kind: Int, val requestCode: Int, val flags: Int, val intent: Intent.FilterComparison)

    private class Record(val key: Key, val intent: Intent) {
        // The sender holds its record, so a record lasts as long as some PendingIntent does.
        val sender: IIntentSender = binderOf { _, _ -> this }
        val mutable
            get() = key.flags and PendingIntent.FLAG_MUTABLE != 0

        val activity
            get() = key.kind == ActivityManager.INTENT_SENDER_ACTIVITY
    }

    /** Weak, as on a phone: one that nobody holds is forgotten. */
    private val byKey: MutableMap<Key, Record> = MapMaker().weakValues().makeMap()
    private val bySender: MutableMap<IIntentSender, Record> = MapMaker().weakKeys().weakValues().makeMap()

    /** The intent that was last sent, and whether it started an activity. */
    var lastSent: Pair<Intent, Boolean>? = null
        private set

    val binder: IActivityManager = binderOf { method, arguments ->
        synchronized(this) {
            when (method) {
                "getIntentSenderWithFeature" -> create(arguments)?.sender
                "cancelIntentSender" -> bySender[arguments.first()]?.let(::cancel)
                "sendIntentSender" ->
                    bySender[arguments.first()]?.let { send(it, arguments.find()) } ?: ActivityManager.START_CANCELED
                "getInfoForIntentSender" ->
                    bySender[arguments.first()].let {
                        ActivityManager.PendingIntentInfo(phone.app.id, 0, it?.mutable != true, it?.key?.kind ?: 0)
                    }
                else -> null
            }
        }
    }

    private fun create(arguments: Arguments): Record? {
        val (kind, requestCode, flags) = arguments.every<Int>()
        val intent = arguments.first<Array<Intent>>().last().throughParcel(Intent.CREATOR)
        val mutable = flags and PendingIntent.FLAG_MUTABLE != 0
        require(mutable != (flags and PendingIntent.FLAG_IMMUTABLE != 0)) {
            "a PendingIntent needs exactly one of FLAG_MUTABLE and FLAG_IMMUTABLE"
        }
        require(
            !mutable ||
                intent.component != null ||
                intent.getPackage() != null ||
                Build.VERSION.SDK_INT < Build.VERSION_CODES.UPSIDE_DOWN_CAKE,
        ) {
            "a mutable PendingIntent needs a component or a package"
        }

        val key = Key(kind, requestCode, flags and LOOKUP_FLAGS.inv(), Intent.FilterComparison(intent))
        if (flags and PendingIntent.FLAG_CANCEL_CURRENT != 0) byKey[key]?.let(::cancel)
        byKey[key]?.let { existing ->
            if (flags and PendingIntent.FLAG_UPDATE_CURRENT != 0) existing.intent.replaceExtras(intent)
            return existing
        }
        if (flags and PendingIntent.FLAG_NO_CREATE != 0) return null
        return Record(key, intent).also {
            byKey[key] = it
            bySender[it.sender] = it
        }
    }

    private fun cancel(record: Record) {
        byKey.remove(record.key)
        bySender.remove(record.sender)
    }

    private fun send(record: Record, fillIn: Intent?): Int {
        val intent = Intent(record.intent)
        if (record.mutable && fillIn != null) intent.fillIn(fillIn, record.key.flags)
        if (record.key.flags and PendingIntent.FLAG_ONE_SHOT != 0) cancel(record)
        lastSent = Intent(intent) to record.activity
        if (record.activity) phone.activities.start(intent) else phone.broadcasts.sendFromSystem(intent)
        return ActivityManager.START_SUCCESS
    }

    @Synchronized
    fun clear() {
        byKey.clear()
        bySender.clear()
    }

    @Synchronized
    fun intentOf(pending: PendingIntent): Intent? = bySender[ReflectionHelpers.getField(pending, "mTarget")]?.intent

    /** Those that something still holds. */
    @Synchronized
    fun describe() = byKey
        .also { System.gc() }
        .values
        .map {
            mapOf(
                "url" to it.intent.dataString,
                "target" to it.intent.component?.className,
                "mutable" to it.mutable,
                "activity" to it.activity,
            )
        }

    private companion object {
        const val LOOKUP_FLAGS =
            PendingIntent.FLAG_NO_CREATE or PendingIntent.FLAG_CANCEL_CURRENT or PendingIntent.FLAG_UPDATE_CURRENT
    }
}
