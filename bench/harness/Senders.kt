package dev.widgeon.bench

import android.app.ActivityManager
import android.app.IActivityManager
import android.app.PendingIntent
import android.content.IIntentSender
import android.content.Intent
import dev.widgeon.simulator.binder.Arguments
import dev.widgeon.simulator.binder.binderOf

/** The system's side of the real `PendingIntent` class, with as little work as keeps each button's meaning. */
internal object Senders {
    private class Record(val intent: Intent, val flags: Int, val kind: Int)

    /** Glance's rows reach their receiver through an activity, which only passes this extra on. It is not timed. */
    private const val GLANCE_TARGET = "ACTION_INTENT"

    private val senders = HashMap<List<Any>, IIntentSender>()
    private val records = HashMap<IIntentSender, Record>()

    val binder: IActivityManager = binderOf { method, arguments ->
        if (method == "getIntentSenderWithFeature") create(arguments) else null
    }

    @Synchronized
    private fun create(arguments: Arguments): IIntentSender {
        val (kind, requestCode, flags) = arguments.every<Int>()
        val intent = Intent(arguments.first<Array<Intent>>().last())
        val key = listOf(kind, requestCode, flags, Intent.FilterComparison(intent))
        val sender = senders.getOrPut(key) { binderOf { _, _ -> null } }
        if (sender !in records || flags and PendingIntent.FLAG_UPDATE_CURRENT != 0) {
            records[sender] = Record(intent, flags, kind)
        }
        return sender
    }

    /** The broadcast that sending this would lead to. */
    @Synchronized
    fun broadcastOf(pending: PendingIntent, fillIn: Intent?): Intent {
        val record = records.getValue(pending.target)
        val intent = Intent(record.intent)
        if (fillIn != null && record.flags and PendingIntent.FLAG_MUTABLE != 0) intent.fillIn(fillIn, record.flags)
        if (record.kind == ActivityManager.INTENT_SENDER_BROADCAST) return intent
        return checkNotNull(intent.getParcelableExtra(GLANCE_TARGET, Intent::class.java)) { "$intent is no broadcast" }
    }
}
