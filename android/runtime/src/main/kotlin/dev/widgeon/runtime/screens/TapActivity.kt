package dev.widgeon.runtime.screens

import android.app.Activity
import android.content.Intent
import android.os.Bundle
import dev.widgeon.runtime.Message
import dev.widgeon.runtime.Report
import dev.widgeon.runtime.Seal
import dev.widgeon.runtime.Turn
import dev.widgeon.runtime.Widget
import dev.widgeon.runtime.WidgetFault
import dev.widgeon.runtime.Widgets
import dev.widgeon.runtime.Worker
import dev.widgeon.runtime.effects.Effects
import dev.widgeon.runtime.effects.Toast
import dev.widgeon.runtime.engine.Signal
import dev.widgeon.runtime.handle
import dev.widgeon.runtime.watch.Receivers
import org.json.JSONObject
import java.security.SecureRandom

/** An invisible activity, for what Android allows only in the foreground: opening things, and asking the person. */
internal class TapActivity : Activity() {
    private lateinit var message: Message
    private var onReturn: (() -> Unit)? = null
    private var visitId = NO_VISIT

    override fun onCreate(savedState: Bundle?) {
        super.onCreate(savedState)
        message = Message.from(intent) ?: return finish()
        // An instance that is made again must not repeat its tap. If it was on a visit, Android gives it the result.
        if (savedState != null) {
            visitId = savedState.getLong(VISIT, NO_VISIT)
            if (visitId == NO_VISIT) finish()
            return
        }
        guarded {
            if (message.kind != Message.Kind.OPEN) return@guarded passOn(message)
            // Clearing the app's storage loses the key, and Android asks for no update, so the buttons are drawn anew.
            val effect = Seal.open(applicationContext, message.payload)?.let(::JSONObject)
                ?: return@guarded passOn(message.copy(kind = Message.Kind.RETRY, payload = ""))
            Effects.of(effect).show(this, effect)
        }
    }

    private fun passOn(message: Message) {
        applicationContext.sendBroadcast(message.toReceiver(applicationContext))
        finish()
    }

    override fun onSaveInstanceState(state: Bundle) {
        super.onSaveInstanceState(state)
        if (visitId != NO_VISIT) state.putLong(VISIT, visitId)
    }

    /** Stores a [Visit] before the person is sent away, as they may never come back. [endVisit] is for when they do. */
    fun beginVisit(permission: String? = null, reply: String? = null) {
        visitId = SecureRandom().nextLong()
        val visit = Visit(visitId, message.copy, System.currentTimeMillis(), permission, reply)
        onWorker { visits.begin(visit) }
    }

    /** Gives the copy its reply, unless it has had it, and finishes. */
    fun endVisit() {
        val id = visitId
        visitId = NO_VISIT
        onWorker {
            if (visits.anyForBluetooth(message.copy)) Receivers.tell(app, Signal.BLUETOOTH)
            visits.cameBack(id)
            handle(Turn(message.copy, tapped = true), null)
        }
        Worker.submit { runOnUiThread(::finish) }
    }

    private fun onWorker(work: Widget.() -> Unit) {
        val app = applicationContext
        Worker.submit { Report.guard(message.widget) { Widgets.get(app, message.widget).work() } }
    }

    /** Shows one of the system's screens, and goes on if the person comes back. */
    fun visit(screen: Intent, then: () -> Unit) {
        onReturn = then
        startActivityForResult(screen, 0)
    }

    fun request(permission: String, then: () -> Unit) {
        onReturn = then
        requestPermissions(arrayOf(permission), 0)
    }

    override fun onActivityResult(request: Int, result: Int, data: Intent?) = resume()

    override fun onRequestPermissionsResult(request: Int, permissions: Array<String>, results: IntArray) = resume()

    private fun resume() {
        val next = onReturn ?: return leave()
        onReturn = null
        guarded(next)
    }

    private fun guarded(work: () -> Unit) {
        val done =
            Report.guard(message.widget) {
                try {
                    work()
                } catch (fault: WidgetFault) {
                    // Otherwise the tap would seem to do nothing.
                    Toast.display(applicationContext, fault.message.orEmpty().replaceFirstChar(Char::uppercaseChar))
                    throw fault
                }
            }
        if (!done) leave()
    }

    private fun leave() = if (visitId == NO_VISIT) finish() else endVisit()

    private companion object {
        const val VISIT = "visit"
        const val NO_VISIT = 0L
    }
}
