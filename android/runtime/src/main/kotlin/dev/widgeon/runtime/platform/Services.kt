package dev.widgeon.runtime.platform

import android.content.Context

/** A system service that every phone has. */
internal inline fun <reified Service> Context.service(): Service = checkNotNull(getSystemService(Service::class.java))
